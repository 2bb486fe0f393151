"reducing-valve-trim: 1/2 in in relief_size >= 1/2 in (down)": No project can state a smaller nominal size.
