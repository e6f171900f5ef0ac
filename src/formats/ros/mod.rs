//! ROS occupancy maps: a YAML file that places and explains an image.

mod image;
mod keys;
mod read;

pub(super) use read::read;
