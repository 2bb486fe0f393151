"""Standard details: the files that a project includes, and the models that its sprinklers and hoses name."""
