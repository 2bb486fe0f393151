"""What comes in: a project and its parts."""
