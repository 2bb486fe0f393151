"""The sentences of both languages, a file for each topic, and the code that fills them in."""
