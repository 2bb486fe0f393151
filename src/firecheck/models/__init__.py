"""What a project and a review are, and how files become them."""
