import { ActionIcon, NativeSelect, Slider, Text } from "@mantine/core";
import { useHotkeys } from "@mantine/hooks";
import { ChevronFirst, ChevronLast, Pause, Play, StepBack, StepForward } from "lucide-react";
import { type ReactNode, useEffect, useEffectEvent, useState } from "react";
import { number } from "@/text/format";
import classes from "./player.module.css";

interface Props {
  /** How many moves have been made. */
  made: number;
  total: number;
  /** The numbers of the moves to stop at, from 1. */
  stops: readonly number[];
  onGo: (made: number) => void;
  children: ReactNode;
}

const SPEEDS = [1, 4, 20, 100];
const MOST_FRAMES_A_SECOND = 10;

export function PlayerControls({ made, total, stops, onGo, children }: Props) {
  const [wanted, setPlaying] = useState(false);
  const [speed, setSpeed] = useState(4);
  const ahead = stops.filter((stop) => stop > made);
  const playing = wanted && ahead.length > 0;
  const forward = (count = 1) => {
    onGo(ahead[count - 1] ?? ahead.at(-1) ?? total);
    if (ahead.length <= count) setPlaying(false);
  };
  const back = () => onGo(stops.findLast((stop) => stop < made) ?? 0);
  const toggle = () => {
    if (!ahead.length) onGo(0);
    setPlaying(!playing);
  };
  const tick = useEffectEvent(forward);
  useEffect(() => {
    if (!playing) return;
    const frames = Math.min(speed, MOST_FRAMES_A_SECOND);
    const timer = setInterval(() => tick(speed / frames), 1000 / frames);
    return () => clearInterval(timer);
  }, [playing, speed]);
  const unlessTaken = (action: () => void) => (event: KeyboardEvent) =>
    event.defaultPrevented || action();
  useHotkeys([
    ["ArrowRight", unlessTaken(forward), { preventDefault: false }],
    ["ArrowLeft", unlessTaken(back), { preventDefault: false }],
  ]);
  const button = (label: string, icon: ReactNode, onClick: () => void, variant = "default") => (
    <ActionIcon size={30} aria-label={label} title={label} {...{ onClick, variant }}>
      {icon}
    </ActionIcon>
  );
  return (
    <div className={classes.controls}>
      <ActionIcon.Group>
        {button("Go to arrival", <ChevronFirst size={16} />, () => onGo(0))}
        {button("Previous move", <StepBack size={15} />, back)}
        {button(
          playing ? "Pause" : "Play",
          playing ? <Pause size={15} /> : <Play size={15} />,
          toggle,
          "filled",
        )}
        {button("Next move", <StepForward size={15} />, () => forward())}
        {button("Go to departure", <ChevronLast size={16} />, () => onGo(total))}
      </ActionIcon.Group>
      <NativeSelect
        aria-label="Speed"
        value={speed}
        onChange={(event) => setSpeed(Number(event.currentTarget.value))}
        data={SPEEDS.map((value) => ({ value: String(value), label: `${value} a second` }))}
      />
      {children}
      <Slider
        flex={1}
        size="sm"
        max={Math.max(1, total)}
        value={made}
        onChange={(to) => onGo(Math.min(to, total))}
        label={null}
        thumbLabel="Moves made"
      />
      <Text className={classes.counter}>
        {number(made)} of {number(total)} moves
      </Text>
    </div>
  );
}
