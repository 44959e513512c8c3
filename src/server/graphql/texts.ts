import { textShape } from '../../engine/model/shape.js';

export const MAX_MESSAGE_LENGTH = 2000;

/** Why a version or a revision was made */
export const messageShape = textShape(MAX_MESSAGE_LENGTH).trim().optional();
