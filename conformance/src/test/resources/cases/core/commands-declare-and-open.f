X <: {a:Nat};
{Y, y} = {*Nat, {v=1+1, f=lambda n:Nat. succ n}} as {Some Z, {v:Z, f:Z -> Nat}};
y.f y.v;
e = error;
e;
r = ref y.v;
