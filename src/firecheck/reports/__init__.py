"""Reviews and solutions as text, JSON and HTML, in Spanish and English. No engineering figure is computed here."""
