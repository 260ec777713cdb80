//! Random programs, from a small grammar for each dialect.

use fastrand::Rng;

/// A grammar for generating programs. Each line of `rules` is an upper-case nonterminal and its
/// alternatives, of which the first must terminate. Spaces separate tokens, and `¶` is a required
/// line end.
pub struct Grammar {
    pub dialect: &'static str,
    rules: &'static str,
    /// The dialect's comment forms, with `§` as the placeholder for the comment's text.
    comments: &'static [&'static str],
}

pub const GRAMMARS: [Grammar; 5] = [
    Grammar {
        dialect: "visualg",
        comments: &["// §\n"],
        rules: r#"
            PROGRAM algoritmo "Um_Nome" ¶ var ¶ VARS ROUTINE inicio ¶ LIST fimalgoritmo
            VARS a , Beta : inteiro ¶ | v : vetor [ 1 .. 9 , - 1 .. 1 ] de real ¶ VARS
            ROUTINE | funcao f ( var x : real ; y : logico ) : real ¶ inicio ¶ LIST fimfuncao ¶
            LIST S ¶ | S ¶ LIST | S ¶ S ¶ LIST |
            S a <- E | escreval ( E : 5 : 2 , E ) | se E então ¶ LIST ELSE fimse | repita ¶ LIST ate E
            S para a de E ate E passo E faca ¶ LIST fimpara | enquanto E faca ¶ LIST fimenquanto
            S escolha a ¶ caso 1 , 2 ate 3 ¶ LIST outrocaso ¶ LIST fimescolha | v [ E , E ] := E ;
            ELSE | senao ¶ LIST | senao se E entao ¶ LIST ELSE
            E a | Beta | 1.5 | "Texto,(x)" | E OP E | - E | nao E | ( E ) | f ( E , E ) | r . campo
            OP + | - | * | / | mod | e | <> | >="#,
    },
    Grammar {
        dialect: "portugol",
        comments: &["// §\n"],
        rules: r#"
            PROGRAM algoritmo declare VARS LIST fim_algoritmo . ROUTINE
            VARS a , Beta numerico | v [ 3 , 4 ] literal VARS | r registro ( x numerico y logico )
            ROUTINE | sub-rotina f ( x , y numerico z literal ) LIST retorne E fim_sub_rotina f
            LIST S | S LIST | S S LIST |
            S a <- E | escreva E , E , E | leia a , v [ E ] | se E então S | se E entao S senao S
            S inicio LIST fim | para a <- E ate E faca passo - 1 S | enquanto E faca S | repita LIST ate E
            E a | Beta | 1.5 | "Um_texto,(x)_bem_comprido" | E OP E | - E | nao E | ( E ) | f ( E , E )
            OP + | - | * | / | e | ou | <> | >="#,
    },
    Grammar {
        dialect: "portugol-studio",
        comments: &["// §\n", "/* § */", "/* §\n     mais */", "/*\n * §\n */"],
        rules: r#"
            PROGRAM programa { inclua biblioteca Util --> u VARS ROUTINE funcao inicio ( ) { LIST } }
            VARS inteiro a , Beta = E | real m [ ] [ ] = { { E , E } , { E , E } } VARS
            ROUTINE | funcao f ( real & x , real y [ ] ) { LIST } ROUTINE
            LIST S | S LIST | S S LIST |
            S a = E | escreva ( E , E , E ) | a ++ | se ( E ) B | se ( E ) B senao B | enquanto ( E ) B
            S para ( inteiro i = 0 ; E ; i ++ ) B | faca B enquanto ( E ) | m [ E ] [ E ] += E
            S escolha ( E ) { caso 1 : LIST pare caso contrario : { LIST } }
            B S | { LIST } | { LIST }
            E a | Beta | 'C' | "Um_texto,(x)_bem_comprido" | E OP E | - E | nao E | ( E ) | u . f ( E , E )
            OP + | - | * | / | e | == | << | >="#,
    },
    Grammar {
        dialect: "pascal",
        comments: &["// §\n", "{ § }", "(* §\n        mais *)", "{\n§\n}"],
        rules: r#"
            PROGRAM program Nome ; uses crt ; PART begin LIST end .
            PART | var a , Beta : T ; PART | const k = E ; PART | type t = T ; PART
            PART procedure p ( var x : real ; y : char ) ; PART begin LIST end ; PART
            T integer | ^ t | array [ 1 .. 9 ] of T | string [ 9 ] | set of ( x , y ) | record F end
            F x : T | x : T ; y : T ; | x : T ; case b : t of 1 : ( y : T ; z : T ) ; 2 : ( )
            LIST S | S ; LIST | S ; S ; LIST |
            S a := E | writeln ( E : 5 : 2 , E , E ) | if E then S | if E then begin LIST end else S
            S begin LIST end | for a := E downto E do S | repeat LIST until E | with r ^ do S
            S case E of 1 , 2 .. 3 : S ; 4 : S ; else LIST end
            E a | Beta | 1.5 | 'Um_texto,{x}_bem_comprido' | E OP E | - E | not E | ( E ) | f ( E , E )
            E [ E .. E ] | r ^ . campo [ E ]
            OP + | - | * | / | div | and | <> | in"#,
    },
    Grammar {
        dialect: "algol-pt",
        comments: &["comentário §;", "comentário §\n         mais;"],
        rules: r#"
            PROGRAM começo PART LIST fim
            PART | inteiro a , Beta ; PART | real tabela v [ 1 : E , - 1 : 1 ] ; PART
            PART procedimento p ( x , y ) ; valor x ; real x , y ; S ; PART
            LIST S | S ; LIST | S ; S ; LIST |
            S U | se E então U | se E então U senão S | para a := E passo E até E , E fazer S | L : S
            U a := Beta := E | escreva ( "Um_texto,(x)_bem_comprido" , E , E ) | começo PART LIST fim
            E a | Beta | 1.5 | E OP E | ( - E ) | f ( E , E ) | v [ E ] | ( se ¬ a então ( E ) senão E )
            OP + | - | × | / | div | ↑"#,
    },
];

const MAX_DEPTH: usize = 7;

impl Grammar {
    pub fn tokens(&self, random: &mut Rng) -> Vec<&'static str> {
        let mut tokens = Vec::new();
        self.expand("PROGRAM", 0, random, &mut tokens);
        tokens
    }

    fn expand(&self, word: &'static str, depth: usize, random: &mut Rng, to: &mut Vec<&str>) {
        let rules = self.rules.lines().filter_map(|line| line.trim_start().split_once(' '));
        let choices: Vec<_> =
            rules.filter(|(name, _)| *name == word).flat_map(|(_, rest)| rest.split('|')).collect();
        if choices.is_empty() {
            return to.push(word);
        }
        let choice = if depth < MAX_DEPTH { random.usize(..choices.len()) } else { 0 };
        for part in choices[choice].split_whitespace() {
            self.expand(part, depth + 1, random, to);
        }
    }

    /// Joins `tokens` with random white space, but no blank lines.
    pub fn with_random_spacing(&self, tokens: &[&str], random: &mut Rng) -> String {
        self.write(tokens, random, |_, _| String::new())
    }

    /// Joins `tokens` with random white space, blank lines and comments. Returns the source and the
    /// unique word of each comment.
    pub fn with_random_comments(&self, tokens: &[&str], random: &mut Rng) -> (String, Vec<String>) {
        let mut comment_words = Vec::new();
        let text = self.write(tokens, random, |previous, random| {
            let mut extra = String::new();
            // What follows ALGOL's `fim` is a comment already, and runs to the next `;`.
            while random.u8(..8) == 0 && (self.dialect, previous) != ("algol-pt", "fim") {
                comment_words.push(format!("Nota{}", comment_words.len()));
                let comment = random.choice(self.comments).unwrap();
                extra += *random.choice(&[" ", "\n", "\n\n\n"]).unwrap();
                extra += &comment.replace('§', comment_words.last().unwrap());
                extra += *random.choice(&["", " ", "\n\n"]).unwrap();
            }
            extra
        });
        (text, comment_words)
    }

    fn write(
        &self,
        tokens: &[&str],
        random: &mut Rng,
        mut extra: impl FnMut(&str, &mut Rng) -> String,
    ) -> String {
        let is_line_oriented = self.rules.contains('¶');
        let spaces = [" ", "   ", "\t", "\n", "\n\t  "];
        let spaces = &spaces[..if is_line_oriented { 3 } else { spaces.len() }];
        let mut text = tokens[0].to_owned();
        for pair in tokens.windows(2) {
            if !is_line_oriented || pair[1] == "¶" {
                text += &extra(pair[0], random);
            }
            let may_touch = pair.iter().any(|token| ["(", ")", ",", "[", "]"].contains(token));
            if !(may_touch && random.bool()) {
                text += *random.choice(spaces).unwrap();
            }
            text += if pair[1] == "¶" { "\n" } else { pair[1] };
        }
        text
    }
}
