"""Finds small changes that make failed requirements pass, and proves them by checking again."""
