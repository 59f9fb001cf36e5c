import "./buttons.css";
import type { ButtonHTMLAttributes, JSX } from "preact";
import { Icon, type IconName } from "./Icon";

type Attributes = Omit<ButtonHTMLAttributes<HTMLButtonElement>, "class" | "size" | "icon" | "label">;

interface ButtonProps extends Attributes {
  readonly appearance?: "primary" | "secondary" | "subtle";
  readonly size?: "small" | "medium";
  readonly icon?: IconName;
}

export function Button({
  appearance = "secondary",
  size = "medium",
  icon,
  children,
  ...rest
}: ButtonProps): JSX.Element {
  return (
    <button type="button" class={`button ${appearance} ${size}`} {...rest}>
      {icon && <Icon name={icon} />}
      {children}
    </button>
  );
}

interface IconButtonProps extends Attributes {
  readonly icon: IconName;
  readonly label: string;
  /** Makes it a toggle. */
  readonly pressed?: boolean;
}

export function IconButton({ icon, label, pressed, ...rest }: IconButtonProps): JSX.Element {
  return (
    <button
      type="button"
      class="button subtle icon-only"
      aria-label={label}
      title={label}
      aria-pressed={pressed}
      {...rest}
    >
      <Icon name={icon} />
    </button>
  );
}
