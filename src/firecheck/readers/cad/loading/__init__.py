"""Opens a DXF or a DWG. Each is parsed into the same block definitions, and those are expanded into a CadSheet."""
