//! `mudacor`, which sets the foreground or background colour.

use crate::base::source::fold;
use crate::runtime::{Color, Effect, Text, Trap, natives};

const COLORS: [(&str, Color); 7] = [
    ("preto", Color(0)),
    ("vermelho", Color(1)),
    ("verde", Color(2)),
    ("amarelo", Color(3)),
    ("azul", Color(4)),
    ("roxo", Color(5)),
    ("branco", Color(7)),
];

natives! {
    /// `mudacor("azul", "frente")`. As in VisuAlg, an unknown colour or layer changes nothing.
    pub fn CHANGE_COLOR(runtime, color: Text, layer: Text) -> () {
        let [color, layer] = [color, layer].map(|word| fold(runtime.string(word).trim()));
        let color = COLORS.into_iter().find(|(name, _)| *name == color);
        match (color, layer.as_str()) {
            (Some((_, color)), "frente") => Err(Trap::Effect(Effect::Foreground(color))),
            (Some((_, color)), "fundos" | "fundo") => Err(Trap::Effect(Effect::Background(color))),
            _ => Ok(()),
        }
    }
}
