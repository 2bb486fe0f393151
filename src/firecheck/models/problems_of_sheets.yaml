# What is wrong with a DWG or DXF file itself.
{}
