// The language and the tree of the SQL example, left-factored so that SLL prediction is enough.
grammar Sql;

options { caseInsensitive = true; }

@parser::header {
import dev.naur.examples.sql.Sql.*;
import java.math.BigDecimal;
import java.util.Optional;
}

@parser::members {
private static String unquote(String text, String quote, String doubled) {
  return text.substring(1, text.length() - 1).replace(doubled, quote);
}

private static Optional<Long> count(Token digits) {
  return digits == null ? Optional.empty() : Optional.of(Long.valueOf(digits.getText()));
}
}

statement returns [Query v] : query ';'? EOF { $v = $query.v; } ;

query returns [Query v] locals [Rows rows, List<Order> orders = new ArrayList<>()]
  : s=select { $rows = $s.v; }
    (unionAll s=select { $rows = new Union($rows, $unionAll.v, $s.v); })*
    ('order' 'by' o=order { $orders.add($o.v); } (',' o=order { $orders.add($o.v); })*)?
    ('limit' limit=COUNT)? ('offset' offset=COUNT)?
    { $v = new Query($rows, $orders, count($limit), count($offset)); }
  ;

unionAll returns [boolean v] : 'union' ('all' { $v = true; })? ;

order returns [Order v]
  : expr ('asc' | down='desc')?
    { $v = new Order($expr.v, $down == null ? Direction.ASCENDING : Direction.DESCENDING); }
  ;

select returns [Select v]
  locals [List<Item> items = new ArrayList<>(), List<Source> from = new ArrayList<>(),
          Expr where, List<Expr> groups = List.of(), Expr having]
  : 'select' distinct='distinct'? i=item { $items.add($i.v); } (',' i=item { $items.add($i.v); })*
    ('from' s=source { $from.add($s.v); } (',' s=source { $from.add($s.v); })*)?
    ('where' e=expr { $where = $e.v; })?
    ('group' 'by' exprs { $groups = $exprs.v; })?
    ('having' e=expr { $having = $e.v; })?
    { $v = new Select($distinct != null, $items, $from, Optional.ofNullable($where), $groups,
                      Optional.ofNullable($having)); }
  ;

item returns [Item v] locals [String label]
  : (name '.' { $label = $name.v; })? '*' { $v = new Star(Optional.ofNullable($label)); }
  | expr (alias { $label = $alias.v; })? { $v = new Output($expr.v, Optional.ofNullable($label)); }
  ;

source returns [Source v]
  : r=relation { $v = $r.v; }
    ( 'cross' 'join' r=relation { $v = new CrossJoin($v, $r.v); }
    | k=joinKind 'join' r=relation
      ( 'on' expr { $v = new Join($v, $k.v, $r.v, Optional.of($expr.v), List.of()); }
      | 'using' '(' names ')' { $v = new Join($v, $k.v, $r.v, Optional.empty(), $names.v); }
      )
    )*
  ;

joinKind returns [JoinKind v]
  : 'inner'?         { $v = JoinKind.INNER; }
  | 'left' 'outer'?  { $v = JoinKind.LEFT; }
  | 'right' 'outer'? { $v = JoinKind.RIGHT; }
  | 'full' 'outer'?  { $v = JoinKind.FULL; }
  ;

relation returns [Source v] locals [String label]
  : path (alias { $label = $alias.v; })? { $v = new Table($path.v, Optional.ofNullable($label)); }
  | '(' query ')' alias { $v = new Derived($query.v, $alias.v); }
  ;

expr returns [Expr v]
  : 'not' r=expr        { $v = new Not($r.v); }
  | l=expr 'and' r=expr { $v = new And($l.v, $r.v); }
  | l=expr 'or' r=expr  { $v = new Or($l.v, $r.v); }
  | predicate           { $v = $predicate.v; }
  ;

predicate returns [Expr v]
  : 'exists' '(' query ')' { $v = new Exists($query.v); }
  | a=value { $v = $a.v; }
    ( op=('=' | '<>' | '!=' | '<=' | '<' | '>=' | '>') b=value
      { $v = new Compare($v, $op.text, $b.v); }
    | 'is' not='not'? 'null' { $v = new IsNull($v, $not != null); }
    | not='not'?
      ( 'like' b=value { $v = new Like($v, $not != null, $b.v); }
      | 'between' b=value 'and' c=value { $v = new Between($v, $not != null, $b.v, $c.v); }
      | 'in' '(' ( exprs { $v = new InList($v, $not != null, $exprs.v); }
                 | query { $v = new InQuery($v, $not != null, $query.v); } ) ')'
      )
    )?
  ;

value returns [Expr v]
  : op=('+' | '-') r=value               { $v = new Signed($op.text.charAt(0), $r.v); }
  | l=value op=('*' | '/' | '%') r=value { $v = new Binary($l.v, $op.text, $r.v); }
  | l=value op=('+' | '-') r=value       { $v = new Binary($l.v, $op.text, $r.v); }
  | l=value op='||' r=value              { $v = new Binary($l.v, $op.text, $r.v); }
  | '(' (expr { $v = $expr.v; } | query { $v = new Subquery($query.v); }) ')'
  | call                                 { $v = $call.v; }
  | path                                 { $v = new Column($path.v); }
  | conditional                          { $v = $conditional.v; }
  | n=(COUNT | NUMBER)                   { $v = new Num(new BigDecimal($n.text)); }
  | STRING                               { $v = new Text(unquote($STRING.text, "'", "''")); }
  | 'null'                               { $v = Constant.NULL; }
  | 'true'                               { $v = Constant.TRUE; }
  | 'false'                              { $v = Constant.FALSE; }
  ;

call returns [Expr v] locals [List<Expr> arguments = List.of()]
  : name '(' ( '*' { $v = new CallOnRows($name.v); }
             | distinct='distinct'? (exprs { $arguments = $exprs.v; })?
               { $v = new Call($name.v, $distinct != null, $arguments); } ) ')'
  ;

conditional returns [Expr v] locals [Expr subject, List<When> cases = new ArrayList<>(), Expr other]
  : 'case' (a=expr { $subject = $a.v; })?
    ('when' a=expr 'then' b=expr { $cases.add(new When($a.v, $b.v)); })+
    ('else' a=expr { $other = $a.v; })? 'end'
    { $v = new Case(Optional.ofNullable($subject), $cases, Optional.ofNullable($other)); }
  ;

exprs returns [List<Expr> v = new ArrayList<>()]
  : e=expr { $v.add($e.v); } (',' e=expr { $v.add($e.v); })* ;

names returns [List<String> v = new ArrayList<>()]
  : n=name { $v.add($n.v); } (',' n=name { $v.add($n.v); })* ;

path returns [List<String> v = new ArrayList<>()]
  : n=name { $v.add($n.v); } ('.' n=name { $v.add($n.v); })* ;

alias returns [String v] : 'as'? name { $v = $name.v; } ;

name returns [String v]
  : WORD   { $v = $WORD.text; }
  | QUOTED { $v = unquote($QUOTED.text, "\"", "\"\""); }
  ;

WORD options { caseInsensitive = false; } : [\p{L}_] [\p{L}\p{M}0-9_]* ;

COUNT  : [0-9]+ ;
NUMBER : ([0-9]+ ('.' [0-9]*)? | '.' [0-9]+) ('e' [+-]? [0-9]+)? ;
STRING : '\'' (~'\'' | '\'\'')* '\'' ;
QUOTED : '"' (~'"' | '""')+ '"' ;
SPACE  : ([ \t\r\n]+ | '--' ~[\r\n]* | '/*' .*? '*/') -> skip ;
