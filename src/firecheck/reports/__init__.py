"""Each result as a report in any format, in Spanish or English. No engineering figure is computed here."""
