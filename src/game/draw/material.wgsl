// Fills, and lines of a constant width on the screen. A line is a quad round a capsule.

#import bevy_sprite::{mesh2d_functions::get_world_from_local, mesh2d_view_bindings::view}

struct LayerMaterial {
    fill: vec4<f32>,
    line: vec4<f32>,
    faint_line: vec4<f32>,
    width: f32,
    inflation: f32,
    faint_below: f32,
    hatching: f32,
    pixels_per_point: f32,
}

@group(#{MATERIAL_BIND_GROUP}) @binding(0) var<uniform> material: LayerMaterial;

struct Vertex {
    @builtin(instance_index) instance: u32,
    // x, y and weight.
    @location(0) own: vec3<f32>,
    @location(1) other: vec2<f32>,
    // Of both ends.
    @location(2) growth: vec4<f32>,
    // Which end and which side of a line this is, both 0 in a fill, and whether the line is a seam.
    @location(3) role: vec4<i32>,
}

struct Fragment {
    @builtin(position) position: vec4<f32>,
    // In pixels: along the line from its start, and across it.
    @location(0) offset: vec2<f32>,
    @location(1) weight: f32,
    // The line's length and width in pixels. A fill has no width.
    @location(2) @interpolate(flat) extent: vec2<f32>,
    @location(3) @interpolate(flat) is_seam: i32,
}

// From the middle of the window.
fn in_pixels(instance: u32, position: vec2<f32>) -> vec2<f32> {
    let clip = view.clip_from_world * get_world_from_local(instance) * vec4(position, 0.0, 1.0);
    return clip.xy * view.viewport.zw / 2.0;
}

@vertex
fn vertex(in: Vertex) -> Fragment {
    let own = in_pixels(in.instance, in.own.xy + material.inflation * in.growth.xy);
    let other = in_pixels(in.instance, in.other + material.inflation * in.growth.zw);
    let end = f32(in.role.x);
    let side = f32(in.role.y);
    let span = distance(own, other);
    let along = select(vec2(1.0, 0.0), (own - other) * end / span, span > 0.001);
    let width = select(material.width * material.pixels_per_point, 1.0, in.role.z != 0) * abs(side);
    let margin = max(width, 1.0) / 2.0 + 0.5;
    let position = own + (along * end + vec2(-along.y, along.x) * side) * margin;

    var out: Fragment;
    out.position = vec4(position * 2.0 / view.viewport.zw, 0.5, 1.0);
    out.offset = vec2(max(end, 0.0) * span + end * margin, side * margin);
    out.weight = in.own.z;
    out.extent = vec2(span, width);
    out.is_seam = in.role.z;
    return out;
}

@fragment
fn fragment(in: Fragment) -> @location(0) vec4<f32> {
    var colour = material.fill;
    var cover = 1.0;
    if in.extent.y > 0.0 {
        let gap = distance(in.offset, vec2(clamp(in.offset.x, 0.0, in.extent.x), 0.0));
        // A line that is thinner than a pixel is a fainter one of a pixel's width.
        cover = saturate(max(in.extent.y, 1.0) / 2.0 + 0.5 - gap) * min(in.extent.y, 1.0);
        if in.is_seam == 0 {
            colour = select(material.line, material.faint_line, in.weight < material.faint_below);
        }
    } else if material.hatching != 0.0 {
        let period = abs(material.hatching) * material.pixels_per_point;
        let across = in.position.x + sign(material.hatching) * in.position.y;
        cover = saturate(1.2 - abs(fract(across / period) - 0.5) * period);
    }
    // Blending is in linear light, where a plain fraction of a light colour on a dark one looks too bold.
    return vec4(colour.rgb, colour.a * cover * sqrt(cover));
}
