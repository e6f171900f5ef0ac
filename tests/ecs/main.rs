//! The headless world. One binary, because each one links Bevy.

mod background;
mod changes;
mod commands;
mod driving;
mod endurance;
mod events;
mod faults;
mod harness;
mod log;
mod own_entities;
mod puzzles;
mod roadmap;
mod rooms;
mod scenarios;
mod simulate;
mod steering;
mod too_large;
mod transforms;
mod turning;
