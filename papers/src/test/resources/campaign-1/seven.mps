NAME m
ROWS
 N cost
 G need
COLUMNS
 x cost 1 need 1
RHS
 rhs need 7
ENDATA
