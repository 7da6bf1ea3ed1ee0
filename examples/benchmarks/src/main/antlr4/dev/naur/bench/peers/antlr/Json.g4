// JSON to maps and lists, by embedded actions.
grammar Json;

@parser::header {
import dev.naur.bench.peers.JsonValues;
import java.util.LinkedHashMap;
import java.util.Map;
}

json returns [Object v] : value EOF { $v = $value.v; } ;

value returns [Object v]
  : STRING  { $v = JsonValues.string($STRING.text); }
  | INTEGER { $v = JsonValues.integer($INTEGER.text); }
  | DECIMAL { $v = Double.valueOf($DECIMAL.text); }
  | object  { $v = $object.v; }
  | array   { $v = $array.v; }
  | 'true'  { $v = Boolean.TRUE; }
  | 'false' { $v = Boolean.FALSE; }
  | 'null'
  ;

object returns [Map<String, Object> v = new LinkedHashMap<>()]
  : '{' ( k=STRING ':' x=value { $v.put(JsonValues.string($k.text), $x.v); }
          (',' k=STRING ':' x=value { $v.put(JsonValues.string($k.text), $x.v); })* )? '}'
  ;

array returns [List<Object> v = new ArrayList<>()]
  : '[' ( x=value { $v.add($x.v); } (',' x=value { $v.add($x.v); })* )? ']'
  ;

STRING  : '"' (~["\\\u0000-\u001F] | '\\' (["\\/bfnrt] | 'u' HEX HEX HEX HEX))* '"' ;
INTEGER : '-'? ('0' | [1-9] [0-9]*) ;
DECIMAL : INTEGER ('.' [0-9]+ EXPONENT? | EXPONENT) ;
SPACE   : [ \t\r\n]+ -> skip ;

fragment HEX      : [0-9a-fA-F] ;
fragment EXPONENT : [eE] [+-]? [0-9]+ ;
