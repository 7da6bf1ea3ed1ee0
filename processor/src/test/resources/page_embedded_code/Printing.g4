grammar Printing;
word : WORD { print($WORD.text); } ;
WORD : [a-z]+ ;
