/** How service managers, Ctrl-C and a closing terminal ask a whole group of processes to stop */
export const STOP_SIGNALS: NodeJS.Signals[] = ['SIGTERM', 'SIGINT', 'SIGHUP'];
