"""The outline, walls, doors and stairs of a floor, from the layers that hold them. All within is in metres."""
