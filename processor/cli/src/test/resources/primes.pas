program primes(output);
{ The sieve of Eratosthenes. }
const limit = 100;
type range = 2..limit;
var sieve: array [range] of boolean;
    i, count: integer;

procedure strike(prime: integer; var count: integer);
var multiple: integer;
begin
  multiple := prime * prime;
  while multiple <= limit do begin
    sieve[multiple] := false;
    multiple := multiple + prime
  end;
  count := count + 1
end;

begin
  count := 0;
  for i := 2 to limit do sieve[i] := true;
  for i := 2 to limit do
    if sieve[i] and not (i in [0, 1]) then begin
      writeln(i:4);
      strike(i, count)
    end;
  writeln(count, ' primes')
end.
