//! The one way in which bytes become pixels.

use std::io::Cursor;

use image::metadata::Orientation;
use image::{DynamicImage, ImageDecoder, ImageError, ImageReader, Limits};

const PIXEL_LIMIT: u64 = 100_000_000;
/// In bytes, for what the decoder holds besides the pixels. A colour profile may unpack to any size.
const DECODER_MEMORY: u64 = 64 << 20;

/// With the way up that a camera noted.
pub(super) fn decode(bytes: &[u8]) -> Result<(DynamicImage, Orientation), String> {
    if is_cut_off_jpeg(bytes) {
        return Err("it is not a whole JPEG file: it is cut off".to_owned());
    }
    let unreadable = |error| match error {
        ImageError::Limits(_) => "a row or its metadata is past the limit of 64 MB".to_owned(),
        _ => format!("it is not a whole PGM, PNG, BMP or JPEG file ({error})"),
    };
    let mut reader =
        ImageReader::new(Cursor::new(bytes)).with_guessed_format().map_err(|e| e.to_string())?;
    let mut limits = Limits::no_limits();
    limits.max_alloc = Some(DECODER_MEMORY);
    reader.limits(limits);
    let mut decoder = reader.into_decoder().map_err(unreadable)?;
    let (width, height) = decoder.dimensions();
    let orientation = decoder.orientation().unwrap_or(Orientation::NoTransforms);
    match u64::from(width) * u64::from(height) {
        0 => Err("it has no pixels".to_owned()),
        1..=PIXEL_LIMIT => {
            Ok((DynamicImage::from_decoder(decoder).map_err(unreadable)?, orientation))
        }
        _ => Err(format!("it has {width}×{height} pixels, and the limit is 100 million")),
    }
}

/// The decoder would fill in the missing rows, and so lose their walls in silence.
fn is_cut_off_jpeg(bytes: &[u8]) -> bool {
    const START_OF_SCAN: u8 = 0xda;
    let Some(mut rest) = bytes.strip_prefix(b"\xff\xd8") else { return false };
    // The segments before the pixels may hold a thumbnail, which has an end of its own.
    while let [0xff, marker, high, low, ..] = *rest
        && ![START_OF_SCAN, 0xff].contains(&marker)
    {
        rest = rest.get(2 + usize::from(u16::from_be_bytes([high, low]))..).unwrap_or_default();
    }
    !rest.windows(2).any(|pair| pair == b"\xff\xd9")
}
