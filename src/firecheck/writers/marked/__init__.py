"""A copy of the user's project that shows what a review still wants, with the checklists ready to sign."""
