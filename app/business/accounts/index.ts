export { signIn, signOut } from './sign-in'
