import { ArgsType, Int } from 'type-graphql';
import { z } from 'zod';
import { nameShape, parseShape } from '../../../engine/model/shape.js';
import { MayHave } from '../../graphql/fields.js';

const PERIOD = 'The name of the period; by default the first.';

@ArgsType()
export class DrawingArgs {
  @MayHave(() => String, "Instead of the drawing's own heading, which screen readers also use.")
  title?: string | null;
  @MayHave(() => Boolean, 'False leaves the heading out of the picture.') heading?: boolean | null;
}

@ArgsType()
export class GridArgs extends DrawingArgs {
  @MayHave(() => String, PERIOD) period?: string | null;
}

@ArgsType()
export class PlotArgs extends DrawingArgs {
  @MayHave(() => Int, 'Of the plot with its axes, from 200 to 4,000 px.') width?: number | null;
  @MayHave(() => Int, 'Of the plot with its axes, from 200 to 4,000 px.') height?: number | null;
}

@ArgsType()
export class ProfileArgs extends PlotArgs {
  @MayHave(() => String, PERIOD) period?: string | null;
}

const pixels = z.int().min(200).max(4000);

const optionsShape = z
  .object({ title: nameShape, heading: z.boolean(), period: nameShape, width: pixels, height: pixels })
  .partial();

/** The drawing module's options: checked, and without what is null. */
export const optionsOf = (args: ProfileArgs) => parseShape(optionsShape, { ...args });
