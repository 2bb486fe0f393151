"""Sets what a project states against the rest of it, before anything is solved."""
