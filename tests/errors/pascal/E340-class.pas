program exemplo;
type
  conta = class(TObject)
  private
    saldo: real;
  public
    constructor create;
  end;
constructor conta.create;
begin
end;
begin
end.
