"""What is built on a check: a module or a folder for each command."""
