grammar Plain;
word : WORD ;
WORD : [a-z]+ ;
