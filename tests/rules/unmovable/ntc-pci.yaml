"concentration-digit: 10 in leading_digits / 10 (down)": A minor code starts with 11 to 14, 21 or 22, and dividing those by 9 gives the same first digit.
