//! The headless world, through its commands. One binary, because each one links Bevy.

mod background;
mod changes;
mod commands;
mod driving;
mod endurance;
mod puzzles;
mod roadmap;
mod rooms;
mod simulate;
mod too_large;
mod transforms;
mod turning;
