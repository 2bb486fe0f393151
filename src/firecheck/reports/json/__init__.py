"""Results as JSON, with unrounded numbers in the output's units: a module for each command, and what they share."""
