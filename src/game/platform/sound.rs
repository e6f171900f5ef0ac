//! Plays an audio source on the default sound device, or on none.

use std::sync::mpsc::{self, Receiver, RecvTimeoutError, Sender};
use std::sync::{Arc, Mutex};
use std::time::Duration;
use std::{env, fs, thread};

use bevy::prelude::*;
use bevy::winit::EventLoopProxyWrapper;
use maudio::audio::sample_rate::SampleRate;
use maudio::backend::Backend;
use maudio::context::ContextBuilder;
use maudio::device::device_builder::{DeviceBuilder, DeviceBuilderOps};
use maudio::device::{Device, DeviceOps};

/// Short enough for a bump to sound when it is seen.
const PERIOD_MILLIS: u32 = 20;
/// A silent source with no new control for so long has its device stopped.
const IDLE: Duration = Duration::from_secs(3);

/// Makes stereo sound on demand, as its controls tell it.
pub(crate) trait AudioSource: Default + Send + 'static {
    type Control: Send;
    const SAMPLE_RATE: u32;

    fn control(&mut self, control: Self::Control);

    fn fill(&mut self, frames: &mut [[f32; 2]]);

    /// Whether it will give only zeros until the next control.
    fn is_silent(&self) -> bool;
}

/// The way to a source that plays on whether frames are drawn or not.
#[derive(Resource)]
pub(crate) struct SoundOutput<S: AudioSource>(Sender<S::Control>);

impl<S: AudioSource> SoundOutput<S> {
    /// Never waits. With no device, the control is dropped.
    pub fn send(&self, control: S::Control) {
        _ = self.0.send(control);
    }
}

impl<S: AudioSource> FromWorld for SoundOutput<S> {
    fn from_world(world: &mut World) -> Self {
        let (sender, controls) = mpsc::channel();
        // A headless app has no event loop, and is not to be heard.
        if world.contains_resource::<EventLoopProxyWrapper>() {
            _ = thread::Builder::new().name("sound".into()).spawn(move || run::<S>(&controls));
        }
        Self(sender)
    }
}

/// Keeps the device running for as long as there is something to hear. Ends if it cannot be opened.
fn run<S: AudioSource>(controls: &Receiver<S::Control>) -> Option<()> {
    let source = Arc::new(Mutex::new(S::default()));
    let mut device: Option<Device<f32>> = None;
    loop {
        let running = device.as_mut().filter(|it| it.is_started());
        let is_running = running.is_some();
        let control = match running {
            None => controls.recv().ok()?,
            Some(running) => match controls.recv_timeout(IDLE) {
                Ok(control) => control,
                Err(RecvTimeoutError::Disconnected) => return None,
                Err(RecvTimeoutError::Timeout) => {
                    if source.lock().ok()?.is_silent() {
                        _ = running.device_stop();
                    }
                    continue;
                }
            },
        };
        source.lock().ok()?.control(control);
        if is_running || source.lock().ok()?.is_silent() {
            continue;
        }
        // One that no longer starts may have been unplugged, and another may be the default now.
        if device.as_mut().is_none_or(|it| it.device_start().is_err()) {
            device.insert(open(Arc::clone(&source))?).device_start().ok()?;
        }
    }
}

fn open<S: AudioSource>(source: Arc<Mutex<S>>) -> Option<Device<f32>> {
    let context = ContextBuilder::new().preferred_backends(backends()).build().ok()?;
    let mut builder = DeviceBuilder::playback().f32();
    builder.context(&context).playback_channels(2).period_size_millis(PERIOD_MILLIS);
    builder.sample_rate(SampleRate::Custom(S::SAMPLE_RATE));
    let fill = move |_, samples: &mut [f32]| {
        if let Ok(mut source) = source.lock() {
            source.fill(samples.as_chunks_mut().0);
        }
    };
    builder.with_callback(fill).ok()
}

/// JACK and ALSA print to stderr when they find nothing. So JACK is never tried, and ALSA only if
/// it has a card and the player has named no sound server.
fn backends() -> Vec<Backend> {
    use Backend::*;
    let is_playback = |name: &str| name.starts_with("pcm") && name.ends_with('p');
    let mut nodes = fs::read_dir("/dev/snd").into_iter().flatten().flatten();
    let has_card = nodes.any(|node| node.file_name().to_str().is_some_and(is_playback));
    let alsa = (has_card && env::var_os("PULSE_SERVER").is_none()).then_some(Alsa);
    [Wasapi, DSound, CoreAudio, Sndio, Audio4, Oss, PulseAudio].into_iter().chain(alsa).collect()
}
