# What is wrong with an IFC model, and what was guessed or left out.
{}
