// Rules that sort mail, as in: when from is "ann" and size > 100 then move "big";
grammar Mail;

options { caseInsensitive = true; }

filters : filter* EOF ;

filter : WHEN test THEN step (',' step)* ';' ;

test
    : NOT test                           # Not
    | test AND test                      # And
    | test OR test                       # Or
    | '(' test ')'                       # Group
    | field=NAME (IS | '=') text=STRING  # Is
    | NAME op=('<' | '>') NUMBER         # Compare
    ;

step
    : 'move' STRING  # Move
    | 'drop'         # Drop
    ;

WHEN : 'when' ;
THEN : 'then' ;
NOT  : 'not' ;
AND  : 'and' ;
OR   : 'or' ;
IS   : 'is' ;

NAME   : LETTER+ ;
NUMBER : [0-9]+ ;
STRING : '"' .*? '"' ;

fragment LETTER : [a-z] ;

COMMENT : '#' ~[\r\n]* -> channel(HIDDEN) ;
SPACE   : [ \t\r\n]+ -> skip ;
