"""What a project and each result are, with their units, the pipe catalogue and input problems."""
