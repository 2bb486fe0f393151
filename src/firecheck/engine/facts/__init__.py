"""The values behind the names that packs use, as columns with one row for each element."""
