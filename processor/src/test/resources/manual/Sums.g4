grammar Sums;

expr : expr op=('*' | '/') expr  # Product
     | expr op=('+' | '-') expr  # Sum
     | '(' expr ')'              # Group
     | INT                       # Number
     ;

INT : [0-9]+ ;
WS  : [ \t\r\n]+ -> skip ;
