//! The colours of the `crt` unit, which `textattr` holds in one byte.

use super::State;
use crate::runtime::{Color, Effect, Outcome, Runtime, Trap, natives};

// The parts of `textattr`.
const FOREGROUND: u8 = 0x0F;
const BRIGHT: u8 = 0x08;
const BACKGROUND: u8 = 0x70;
const BLINK: u8 = 0x80;

const LIGHT_GRAY_ON_BLACK: u8 = 0x07;

/// Maps `crt` colours 0 to 7 to ANSI colour numbers, which have the red and blue bits swapped.
const DARK_COLORS: [u8; 8] = [0, 4, 2, 6, 1, 5, 3, 7];

/// The value of `textattr`.
#[derive(Clone, Copy)]
pub struct TextAttribute(u8);

impl Default for TextAttribute {
    fn default() -> Self {
        Self(LIGHT_GRAY_ON_BLACK)
    }
}

natives! {
    pub fn SET_FOREGROUND(runtime, number: i64) -> () {
        update(runtime, FOREGROUND | BLINK, number as u8);
        Err(Trap::Effect(Effect::Foreground(color(number as u8))))
    }

    pub fn SET_BACKGROUND(runtime, number: i64) -> () {
        update(runtime, BACKGROUND, (number as u8) << 4);
        Err(Trap::Effect(Effect::Background(color(number as u8))))
    }

    pub fn BRIGHTEN(runtime) -> () {
        Err(Trap::Effect(Effect::Foreground(color(update(runtime, BRIGHT, BRIGHT)))))
    }

    pub fn DIM(runtime) -> () {
        Err(Trap::Effect(Effect::Foreground(color(update(runtime, BRIGHT, 0)))))
    }

    pub fn RESET(runtime) -> () {
        set(runtime, LIGHT_GRAY_ON_BLACK)
    }

    pub fn ATTRIBUTE(runtime) -> i64 {
        Ok(runtime.state::<State>().text_attribute.0.into())
    }

    pub fn SET_ATTRIBUTE(runtime, attribute: i64) -> () {
        set(runtime, attribute as u8)
    }
}

/// Replaces the bits of `textattr` that are in `mask`, and returns its new value.
fn update(runtime: &mut Runtime, mask: u8, bits: u8) -> u8 {
    let TextAttribute(attribute) = &mut runtime.state::<State>().text_attribute;
    *attribute = *attribute & !mask | bits & mask;
    *attribute
}

fn set(runtime: &mut Runtime, attribute: u8) -> Outcome<()> {
    update(runtime, u8::MAX, attribute);
    let (foreground, background) = (color(attribute), color((attribute & BACKGROUND) >> 4));
    Err(Trap::Effect(Effect::Colors { foreground, background }))
}

/// Converts the `crt` colour in the low four bits of `number` to an ANSI colour.
fn color(number: u8) -> Color {
    Color(DARK_COLORS[usize::from(number % BRIGHT)] | number & BRIGHT)
}
