grammar Checked;
word : {isKnown()}? WORD ;
WORD : [a-z]+ ;
