"""Rule packs: their files, their schema, and the loader that checks them."""
