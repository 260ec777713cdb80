PROGRAM Notas ( input,output ) ;USES crt;
LABEL 9;CONST Max=10;
TYPE Lista=^ No;No=RECORD valor:Integer;prox:Lista;
CASE tipo:Boolean OF true:(a,b:Real);false:(c:STRING [ 5 ]) END;
VAR v:ARRAY[1 .. Max]OF Real; { as notas }
i,Total:Integer; { contadores }
{ Soma tudo. }
FUNCTION Soma(VAR l:Lista;n:Integer):Real;
PROCEDURE Avance;BEGIN l:=l ^ . prox END;
BEGIN Soma:=-n END;
BEGIN
            (* Um comentário
               de duas linhas *)
FOR i:=1 TO Max DO BEGIN Read(v[i]);IF v[i]<0 THEN GOTO 9 END;


IF NOT(i IN[1..3,5])THEN WriteLn(v[i] : 5 : 1)ELSE IF i=2 THEN BEGIN END
ELSE // o resto
REPEAT i:=i-1 // um a menos
UNTIL i=0;
CASE i OF 1,2:Write('poucos');3:BEGIN Write('três') END;ELSE Write('muitos');
{ nada mais }
END;
9:WriteLn('Uma mensagem bem comprida: ',Soma(nil,Total+1000000)*Soma(nil,Total-1000000),' e o fim dela: ',Total)
END.   Depois do FIM
  nada muda.
