# How far honest calculations differ from one another, besides the rounding of their digits. No code gives these.

arithmetic: 0.0006  # on any figure that is worked out
velocity: 0.003  # from constants such as 0.408 and 21.22
discharge: 0.002  # from the unit of K
weight_of_water: [0.4325, 0.4345]  # psi/ft
round_weight_of_water: [0.4419, 0.4422]  # psi/ft, for a sheet that takes 10 m as 1 bar
coarsest_length: 0.05  # in its own unit: a length or an elevation with no decimals is taken as typed, not as rounded

# Hazen-Williams is printed with these powers of the flow and the bore, and a constant within this share of NFPA's.
# One pair and one constant must serve the whole sheet.
exponents: [[1.85, 4.87], [1.852, 4.871], [1.852, 4.87], [1.85185, 4.87037], [1.852, 4.8655], [1.85, 4.8655], [1.85, 4.86],
            [1.85, 4.85]]
constant: 0.03
usual_constant: 0.012  # where C, a material or an allowance for fittings is sought, one that fits within this comes first
catalogue_bore: 0.00005  # m; tables in millimetres print the bores to a tenth
friction_factor: 0.06  # from Colebrook's at 20 °C: water may be colder, and other formulas differ
friction_factor_rows: 0.02  # between the rows of one sheet that prints none
listed_fittings: 0.01  # where they are named, and their length is the catalogue's
same_outlet: 0.2  # an outlet with no K of its own, within this of the others', is taken to have theirs

most_rows: 0.7  # the share of the rows that must agree on something which the sheet does not state
