import { chromium } from 'playwright-core';
import { describeWith, findProgram } from './outside-program.js';

const executablePath =
  process.env.CHROMIUM_PATH ??
  // The shell draws pages as the browser does, in two thirds of the time.
  findProgram(
    'chromium-headless-shell',
    'chromium',
    'chromium-browser',
    'google-chrome',
    'google-chrome-stable',
  );

export const launchChromium = () =>
  chromium.launch({
    executablePath,
    args: ['--disable-background-networking', '--disable-quic', '--disable-gpu'],
  });

export const describeInBrowser = (name: string, suite: () => void) =>
  describeWith(executablePath, 'no Chromium was found on PATH or in CHROMIUM_PATH', name, suite);
