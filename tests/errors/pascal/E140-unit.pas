unit contas;
interface
implementation
end.
