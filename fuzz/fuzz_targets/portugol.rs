#![no_main]

lousa_fuzz::dialect_target!("portugol");
