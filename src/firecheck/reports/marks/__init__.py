"""The open findings of a check, put back on the drawing or the model that they came from."""
