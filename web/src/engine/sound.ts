let audio: AudioContext | undefined;

export function playTone({ hertz, seconds }: { hertz: number; seconds: number }): void {
  if (!(hertz > 0 && hertz < 20_000 && seconds > 0)) return;
  audio ??= new AudioContext();
  const now = audio.currentTime;
  const oscillator = new OscillatorNode(audio, { type: "triangle", frequency: hertz });
  const volume = new GainNode(audio, { gain: 0.2 });
  // A tone that breaks off at full strength clicks.
  volume.gain.setTargetAtTime(0, now + Math.max(seconds - 0.02, 0), 0.005);
  oscillator.connect(volume).connect(audio.destination);
  oscillator.start();
  oscillator.stop(now + seconds);
}

export function silence(): void {
  void audio?.close();
  audio = undefined;
}
