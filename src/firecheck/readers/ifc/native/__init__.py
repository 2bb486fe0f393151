"""All that needs ifcopenshell. Only the process that `read_apart` starts imports these modules."""
